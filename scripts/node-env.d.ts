// All that browser code may assume of `process`: bundlers replace this one expression.
declare const process: { env: { NODE_ENV?: string } };
