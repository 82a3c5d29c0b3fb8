export const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export const byteLength = (text: string): number => encoder.encode(text).length;

export const asText = (data: string | Uint8Array): string =>
  typeof data === 'string' ? data : decoder.decode(data);
