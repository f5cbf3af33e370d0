<script lang="ts"></script>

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
