import { searchThread } from '../solve/thread.js';

const handle = searchThread((report) => postMessage(report));
onmessage = ({ data }) => handle(data);
