<script lang="ts"></script>

<chat-scroller has-older columns="3" follow="smooth" maxItems={500} class="feed"></chat-scroller>
<chat-scroller items={[{ id: 1 }]} itemKey={(item: { id: number }) => item.id}></chat-scroller>
<chat-scroller has-older={['wrong']}></chat-scroller>
<chat-scroller follow="wrong"></chat-scroller>
<chat-scroller items="wrong"></chat-scroller>
<chat-scroller onload-older={(event) => event.detail.wrong}></chat-scroller>
