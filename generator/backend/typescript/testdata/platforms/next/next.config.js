// The test needs none of the slow steps of a build.
module.exports = {
  outputFileTracing: false,
  experimental: { cpus: 1 },
  webpack: (config) => ({
    ...config,
    cache: false,
    optimization: { ...config.optimization, minimize: false },
  }),
};
