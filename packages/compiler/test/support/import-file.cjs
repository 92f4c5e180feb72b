// Vitest rewrites `import()` in the files that it loads, and a bundle has to run as it is.
module.exports = (url) => import(url);
