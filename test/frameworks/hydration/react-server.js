import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { App } from '../../../demo/frameworks/react/src/App';

export const html = renderToString(createElement(App));
