// Installs these tests' tools, and the packed package beside them.
import { install, pack } from '../../demo/frameworks/examples.mjs';

install(import.meta.dirname, pack());
