// The server takes this script from its WebJar. Its types come from the npm package.
export * from 'lit-html';
