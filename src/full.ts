// The entry of the classic script that has the companions too.
import './index.js';
import './companions/rail/index.js';
import './companions/search/index.js';
