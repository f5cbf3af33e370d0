// The entry of the classic script, which registers the tag and exports nothing.
import './index.js';
