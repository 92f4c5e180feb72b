// A real file for bundlers that have no virtual modules. The loader writes its code from its query.
export {};
