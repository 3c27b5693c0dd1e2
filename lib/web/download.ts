export function download(fileName: string, mediaType: string, content: string | Uint8Array): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content as BlobPart], { type: mediaType }));
  link.download = fileName;
  link.click();
  // The browser may start reading it only after this returns.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
