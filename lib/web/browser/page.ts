import { Batch } from "./batch.ts";
import { drawCards } from "./cards.ts";
import { acceptFiles } from "./choosing.ts";
import { followVerdicts } from "./follow.ts";
import { keepLive } from "./live.ts";
import { navigateInPlace } from "./navigation.ts";
import { Uploads } from "./uploads.ts";
import { View } from "./view.ts";

const view = new View();
const batch = new Batch();
const uploads = new Uploads(batch);

navigateInPlace(view);
acceptFiles(batch, uploads, view);
drawCards(batch, uploads, view);
void keepLive(view);
void followVerdicts(batch, view);
