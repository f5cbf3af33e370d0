import { provideZonelessChangeDetection } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import 'chat-scroller';
import { App } from './app';

bootstrapApplication(App, { providers: [provideZonelessChangeDetection()] });
