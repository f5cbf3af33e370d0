// The script exports nothing, but it registers the three tags.
import 'chat-scroller';
import 'chat-scroller/rail';
import 'chat-scroller/search';
