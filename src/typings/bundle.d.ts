// The bundle exports nothing, but it registers the tag.
import 'chat-scroller';
