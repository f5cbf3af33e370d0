<script lang="ts">
  import type { ChatScroller, ChatScrollerEvents as Events } from 'chat-scroller';
  import { withMessage } from '../../shared/messages';
  import type { Room } from '../../shared/rooms';

  let { room }: { room: Room } = $props();
  let { messages, hasOlder, hasNewer } = $derived(room.opening());
  let draft = $state('');
  let feed: ChatScroller;

  async function loadOlder({ detail }: Events['load-older']) {
    const page = await room.before(detail);
    messages = [...page.messages, ...messages];
    hasOlder = page.hasOlder;
  }

  async function loadNewer({ detail }: Events['load-newer']) {
    const page = await room.after(detail);
    messages = [...messages, ...page.messages];
    hasNewer = page.hasNewer;
  }

  async function loadNewest({ detail }: Events['load-newest']) {
    ({ messages, hasOlder, hasNewer } = await room.newest(detail));
  }

  function send(event: SubmitEvent) {
    event.preventDefault();
    room.send(draft);
    draft = '';
    feed.scrollToNewest();
  }

  $effect(() => {
    // One element shows every room, so the last room's loads must end here.
    feed.reset();
    return room.subscribe((message) => {
      if (!hasNewer) messages = withMessage(messages, message);
    });
  });
</script>

<chat-scroller
  bind:this={feed}
  aria-label="Messages"
  initial-key={room.firstUnread}
  has-older={hasOlder}
  has-newer={hasNewer}
  onload-older={(event) => event.waitUntil(loadOlder(event))}
  onload-newer={(event) => event.waitUntil(loadNewer(event))}
  onload-newest={(event) => event.waitUntil(loadNewest(event))}
>
  {#each messages as { id, author, text } (id)}
    <p data-key={id} class="message"><b>{author}</b> {text}</p>
  {/each}
</chat-scroller>
<form onsubmit={send}>
  <input bind:value={draft} aria-label="Message" required />
  <button>Send</button>
</form>
