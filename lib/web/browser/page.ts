import { keepLive } from "./live.ts";
import { acceptUploads } from "./uploads.ts";

keepLive();
acceptUploads();
