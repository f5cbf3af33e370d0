// What the Svelte component imports. It ships as source, for the app's own Svelte to compile.
export { ListBinding } from './binding.js';
export { settingAttributes, splitProps, type ChatListOptions } from './options.js';
export { wrapperAttributes } from './rows.js';
export { splitSlots, type Slots } from './slots.js';
