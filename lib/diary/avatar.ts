import { PROFILE_ID } from "../store/kinds/profile";
import { keepOnlyPhotos, savePhoto } from "../store/photos";
import type { Store } from "../store/store";
import { readProfile } from "./profile";

/** Returns the id for the profile's `avatarId`. An avatar is never shown large. */
export function addAvatar(store: Store, thumbnail: Blob): Promise<string> {
  return savePhoto(store, PROFILE_ID, { full: thumbnail, thumbnail });
}

/** Erases pictures that were replaced, removed, or chosen and never saved. */
export async function eraseUnusedAvatars(store: Store): Promise<void> {
  const avatarId = (await readProfile(store))?.avatarId;
  await keepOnlyPhotos(store, PROFILE_ID, avatarId ? [avatarId] : []);
}
