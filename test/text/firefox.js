// The paragraphs that Firefox sets otherwise than Chromium, which we follow, and why.
const FULL_WIDTH = 'Firefox does not trim full-width punctuation';

export const OTHER_WIDTHS = {
  'German with soft hyphens': 'Firefox does not kern across a soft hyphen',
  Chinese: FULL_WIDTH,
  Japanese: FULL_WIDTH,
};

export const OTHER_BREAKS = {
  'technical English': 'Firefox breaks at slashes and hyphens by other rules',
  Hebrew: 'Firefox does not break after a hyphen that follows a Hebrew letter',
  Khmer: 'Firefox finds words with another dictionary',
  Chinese: FULL_WIDTH,
  Japanese: FULL_WIDTH,
};
