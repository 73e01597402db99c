export default {
  // Next would otherwise take the library's checkout, which has a lock file too, for the root.
  turbopack: { root: import.meta.dirname },
};
