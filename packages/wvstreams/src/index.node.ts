export * from './buffers/index.js';
export * from './encoders/index.js';
export * from './strings/index.js';
export * from './uniconf/index.node.js';
