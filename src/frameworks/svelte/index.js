export * from '../../../dist/index.js';
export { default as ChatList } from './ChatList.svelte';
