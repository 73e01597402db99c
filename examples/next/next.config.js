export default {
  // Next would otherwise take the library's checkout, which has a lock file too, for the root.
  turbopack: { root: import.meta.dirname },
  // Only for a quicker build of the example. Your own app needs none of these.
  experimental: {
    turbopackFileSystemCacheForBuild: false,
    turbopackMinify: false,
    turbopackSourceMaps: false,
  },
};
