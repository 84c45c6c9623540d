import arabic from '@expo-google-fonts/noto-sans-arabic/400Regular/NotoSansArabic_400Regular.ttf?url';
import devanagari from '@expo-google-fonts/noto-sans-devanagari/400Regular/NotoSansDevanagari_400Regular.ttf?url';
import hebrew from '@expo-google-fonts/noto-sans-hebrew/400Regular/NotoSansHebrew_400Regular.ttf?url';
import chinese from '@expo-google-fonts/noto-sans-sc/400Regular/NotoSansSC_400Regular.ttf?url';
import thai from '@expo-google-fonts/noto-sans-thai/400Regular/NotoSansThai_400Regular.ttf?url';
import inter from 'inter-ui/variable/InterVariable.woff2?url';
import emoji from 'twemoji-colr-font/twemoji.woff2?url';

export const FONTS = { inter, arabic, devanagari, hebrew, chinese, thai, emoji };

/** A value for the `fonts` attribute: Inter, then these. */
export const fonts = (...names) => ['inter', ...names].map((name) => FONTS[name]).join(', ');
