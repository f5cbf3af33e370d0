import { render as renderApp } from 'svelte/server';
import App from './App.svelte';

export const render = async (props) => renderApp(App, { props: { given: () => props } }).body;
