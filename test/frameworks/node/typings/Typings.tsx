import { ChatList, type ChatScroller } from 'chat-scroller/react';
import { createRef } from 'react';

const items = [{ id: 1, text: 'Hello' }];

export const typings = (
  <>
    <ChatList items={items} ref={createRef<ChatScroller>()} className="feed" hasOlder>
      {(item, index) => item.text.repeat(index)}
    </ChatList>
    <ChatList items={items} onLoadOlder={({ detail }) => detail.item?.text} />
    <ChatList slots={{ empty: <p />, 'older-end': 'Start', pinnedTop: null }}>Text</ChatList>
    <ChatList items={items}>{(item) => item.wrong}</ChatList>
    <ChatList items={items} onLoadOlder={({ detail }) => detail.item?.wrong} />
    <ChatList follow="wrong" />
    <ChatList slots={{ wrong: <p /> }} />
    <chat-scroller has-older columns="3" follow="smooth" maxItems={500} className="feed" />
    <chat-scroller items={[{ id: 1 }]} itemKey={(item: { id: number }) => item.id} />
    <chat-scroller has-older={['wrong']} />
    <chat-scroller hasOlder={['wrong']} />
    <chat-scroller follow="wrong" />
    <chat-scroller items="wrong" />
    <chat-scroller onload-older={(event) => event.detail.wrong} />
    <chat-scroller-search
      for="feed"
      shortcut
      match-case
      pattern={(query) => RegExp(query)}
      results={[1, 'a']}
      labels={{ none: 'None' }}
    />
    <chat-scroller-search onquery-change={(event) => event.detail.query.trim()} />
    <chat-scroller-search results="wrong" />
    <chat-scroller-rail for="feed" marks={[{ key: 1, label: 'One' }]} />
    <chat-scroller-rail oncurrent-change={(event) => event.detail.wrong} />
  </>
);
