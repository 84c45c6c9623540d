<script setup lang="ts">
import type {} from 'glyphframe/vue';
import type { State } from './state';

defineProps<{ state: State }>();
</script>

<template>
  <flex-root flex-direction="column" gap="4" snap @gf-layout="state.onLayout?.($event)">
    <flex-item gap="2">
      <flex-item id="bound" :width="state.width" :flex-grow="state.grow" height="10">
        Sized
      </flex-item>
      <flex-item id="adapted" :adapter="state.adapter" />
      <uni-text id="greeting" width="90" height="16" :auto-size="state.autoSize">
        Hello <b>{{ state.name }}</b>!
      </uni-text>
      <uni-text id="text" :text="state.text" max-lines="1">Children</uni-text>
    </flex-item>
    <flex-item id="list" gap="3">
      <flex-item v-for="item in state.items" :key="item" :width="10 * item">
        <uni-text>{{ item }}</uni-text>
      </flex-item>
    </flex-item>
    <button v-if="state.note">{{ state.note }}</button>
    <flex-item>
      <uni-text v-if="state.note">{{ state.note }}</uni-text>
      <template v-else>No note</template>
    </flex-item>
    <pinned-layout height="60" radius="400" surface="cylinder">
      <button pin="top-right" pin-offset="9 0" :pin-inside="state.autoSize">Pinned</button>
      <text-box :pin="state.pin" width="50" height="20" overflow-to="rest"
        >Hello {{ state.name }}, and more</text-box
      >
      <text-box id="rest" pin="bottom"></text-box>
    </pinned-layout>
  </flex-root>
</template>
