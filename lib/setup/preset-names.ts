/** Apart from the presets themselves, so that the command line can list them without loading them. */
export const PRESET_NAMES = [
  'call-centre',
  'supervisory',
  'germany',
  'austria',
  'austria-screen',
  'uk',
  'california',
  'none',
] as const;

export type PresetName = (typeof PRESET_NAMES)[number];
