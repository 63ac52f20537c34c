import numpy as np


def clustered(job, flat, count, spread):
    n, d = job.shape
    centers = flat(job, count * d, 7).reshape(count, d)
    return flat(job, job.n, 0).reshape(n, d) + np.float32(spread) * centers[np.arange(n) % count]


def largest(scores):
    """The 10 largest of each row, in order. Their positions are found too, as a search needs them."""
    values = np.take_along_axis(scores, np.argpartition(scores, -10, axis=1)[:, -10:], axis=1)
    return np.sort(values, axis=1)[:, ::-1]


def unit(x):
    return x / np.linalg.norm(x, axis=1, keepdims=True)


def numpy_search(X, Q, metric):
    """The lengths of the points are found beforehand, as in an index. numlet finds them in each call."""
    if metric == "dot":
        return lambda: largest(Q @ X.T)
    if metric == "cosine":
        X = unit(X)
        return lambda: 1 - largest(unit(Q) @ X.T)
    halves = (X * X).sum(1) / 2

    def search():
        scores = Q @ X.T
        scores -= halves
        return np.sqrt((Q * Q).sum(1, keepdims=True) - 2 * largest(scores))

    return search


def faiss_search(X, Q, metric):
    import faiss

    index = (faiss.IndexFlatL2 if metric == "euclidean" else faiss.IndexFlatIP)(X.shape[1])
    index.add(unit(X) if metric == "cosine" else X)
    return {
        "dot": lambda: index.search(Q, 10)[0],
        "cosine": lambda: 1 - index.search(unit(Q), 10)[0],
        "euclidean": lambda: np.sqrt(index.search(Q, 10)[0]),
    }[metric]


def entry(name, job, flat):
    """Each side has its default method and tolerances, and allocates its results."""
    n, d = job.shape
    X = flat(job, job.n, 0).reshape(n, d)
    if job.name == "nearest":
        Q = flat(job, (100 if "100" in job.layout else 1) * d, 7).reshape(-1, d)
        return (faiss_search if name == "faiss" else numpy_search)(X, Q, job.layout.split()[-1])
    if name != "NumPy":
        return None
    from sklearn.cluster import KMeans
    from sklearn.decomposition import PCA
    from sklearn.metrics import pairwise_distances

    if job.name == "kmeans":
        X = clustered(job, flat, 16, 4 if "++" in job.layout else 0.25)
        start = {"n_init": 3} if "++" in job.layout else {"init": X[:16]}
        return lambda: KMeans(16, random_state=1, **start).fit(X).inertia_
    if job.name == "pca":
        X = clustered(job, flat, 11, 1)
        return lambda: PCA(10, random_state=1).fit(X).explained_variance_
    if "dimensions" in job.layout:
        X = flat(job, 3 * n, 0).reshape(n, 3)
    q = flat(job, 128, 7).tolist()
    return {
        "topk": lambda: largest(X),
        "distances": lambda: pairwise_distances(X),
        "matmul": lambda: X @ q,
        "norm": lambda: np.linalg.norm(X, axis=1),
    }[job.name]
