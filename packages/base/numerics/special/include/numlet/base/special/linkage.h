// What each header of a special function or a distribution starts with. By it the kit finds the sources.
#ifndef NUMLET_BASE_SPECIAL_LINKAGE_H
#define NUMLET_BASE_SPECIAL_LINKAGE_H

#ifdef __cplusplus
#define NUMLET_EXTERN extern "C"
#else
#include <stdbool.h>
#define NUMLET_EXTERN extern
#endif

#endif
