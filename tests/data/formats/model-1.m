SeriesData[p, Infinity, {1, 0, a x}, 0, 4, 2]
