"use client";

import dynamic from "next/dynamic";
import { useSearchParams } from "next/navigation";
import { useEffect } from "react";
import { studyInBackground } from "@/lib/learning/device-learner";
// Not loaded on use: React holds back what follows a fallback for 300 ms, half the shutter's budget.
import { StoredMeal } from "./stored-meal";

const AddScreen = dynamic(async () => (await import("../logging/add-screen")).AddScreen, {
  loading: () => <div data-theme="dark" className="fixed inset-0 bg-page" />,
});

/**
 * The camera, and with `?id=` the editor. They share a page so that no navigation, which offline
 * can mean loading the model again, comes between the shutter and the result.
 */
export function MealScreen() {
  const id = useSearchParams().get("id");
  useEffect(() => {
    // While the plate is being framed, so that the shutter finds the memory built.
    if (!id) void studyInBackground();
  }, [id]);
  return id ? <StoredMeal key={id} id={id} /> : <AddScreen />;
}
