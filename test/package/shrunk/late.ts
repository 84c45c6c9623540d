export const keptExport = 1;
