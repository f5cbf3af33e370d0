<script lang="ts">
  import { ChatList, type ChatScroller } from 'chat-scroller/svelte';

  const items = [{ id: 1, text: 'Hello' }];
  let feed = $state<ChatScroller>();
</script>

<ChatList {items} bind:ref={feed} class="feed" hasOlder onLoadOlder={({ detail }) => detail.item?.text}>
  {#snippet children(item, index)}{item.text.repeat(index)}{/snippet}
  {#snippet olderEnd()}Start{/snippet}
</ChatList>
<ChatList {items}>{#snippet children(item)}{item.wrong}{/snippet}</ChatList>
<ChatList {items} onLoadOlder={({ detail }) => detail.item?.wrong} />
<ChatList follow="wrong" />
<chat-scroller has-older columns="3" follow="smooth" maxItems={500} class="feed"></chat-scroller>
<chat-scroller items={[{ id: 1 }]} itemKey={(item: { id: number }) => item.id}></chat-scroller>
<chat-scroller has-older={['wrong']}></chat-scroller>
<chat-scroller follow="wrong"></chat-scroller>
<chat-scroller items="wrong"></chat-scroller>
<chat-scroller onload-older={(event) => event.detail.wrong}></chat-scroller>
<chat-scroller-search for="feed" shortcut match-case pattern={(query) => RegExp(query)} results={[1, 'a']} labels={{ none: 'None' }}></chat-scroller-search>
<chat-scroller-search onquery-change={(event) => event.detail.query.trim()}></chat-scroller-search>
<chat-scroller-search results="wrong"></chat-scroller-search>
<chat-scroller-rail for="feed" marks={[{ key: 1, label: 'One' }]}></chat-scroller-rail>
<chat-scroller-rail oncurrent-change={(event) => event.detail.wrong}></chat-scroller-rail>
