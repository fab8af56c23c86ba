"use client";

import dynamic from "next/dynamic";
import { useSearchParams } from "next/navigation";
import { useEffect } from "react";
import { EditorSkeleton } from "./editor-skeleton";

const NewMeal = dynamic(async () => (await import("./new-meal")).NewMeal, {
  loading: () => <div data-theme="dark" className="fixed inset-0 bg-page" />,
});
const StoredMeal = dynamic(async () => (await import("./stored-meal")).StoredMeal, {
  loading: EditorSkeleton,
});

/**
 * The camera, and with `?id=` the editor. They share a page so that no navigation, which offline
 * can mean loading the model again, comes between the shutter and the result.
 */
export function MealScreen() {
  const id = useSearchParams().get("id");
  useEffect(() => {
    // If this early fetch fails, rendering the editor fetches it again and reports the error.
    import("./stored-meal").catch(() => undefined);
  }, []);
  return id ? <StoredMeal key={id} id={id} /> : <NewMeal />;
}
