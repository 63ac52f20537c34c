export const markAsResult = <T extends object>(array: T): T => array;
