import { useEffect, useRef, useState } from "react";

export type CameraProblem = "refused" | "missing" | "unavailable";
type CameraState = "starting" | "live" | CameraProblem;

const REAR_CAMERA: MediaStreamConstraints = {
  video: { facingMode: "environment", width: { ideal: 1920 }, height: { ideal: 1440 } },
};

/** Plays the camera in `video` while the page is in view, and releases it otherwise. */
export function useCamera(paused = false) {
  const video = useRef<HTMLVideoElement>(null);
  const [state, setState] = useState<CameraState>("starting");
  const [visible, setVisible] = useState(true);

  useEffect(() => {
    // Phones end or freeze the stream in the background, so it is reopened on return.
    const follow = () => setVisible(!document.hidden);
    document.addEventListener("visibilitychange", follow);
    return () => document.removeEventListener("visibilitychange", follow);
  }, []);

  useEffect(() => {
    const element = video.current;
    if (paused || !visible || !element) return;
    let stream: MediaStream | undefined;
    let wanted = true;
    const release = () => {
      for (const track of stream?.getTracks() ?? []) track.stop();
    };

    async function start(screen: HTMLVideoElement) {
      stream = await navigator.mediaDevices.getUserMedia(REAR_CAMERA);
      if (!wanted) return release();
      stream.getVideoTracks()[0]?.addEventListener("ended", () => setState("unavailable"));
      screen.srcObject = stream;
      await screen.play();
      if (wanted) setState("live");
    }

    setState((current) => (current === "live" ? "starting" : current));
    start(element).catch((error) => wanted && setState(problemOf(error)));
    return () => {
      wanted = false;
      release();
    };
  }, [paused, visible]);

  return { video, state };
}

function problemOf(error: unknown): CameraProblem {
  const name = error instanceof Error ? error.name : "";
  if (name === "NotAllowedError" || name === "SecurityError") return "refused";
  return name === "NotFoundError" ? "missing" : "unavailable";
}
