export const NAMESPACE = 'http://dbai.tuwien.ac.at/proj/arte/GES';

export const ROOT = 'SchedulingHorizon';
