import { settled } from 'glyphframe';
import 'glyphframe/elements/uni-text.js';
import { LayoutNode } from 'glyphframe/layout';
import { layoutText, loadFont } from 'glyphframe/text';

window.library = { settled, LayoutNode, layoutText, loadFont };
