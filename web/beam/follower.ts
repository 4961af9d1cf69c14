/**
 * Chooses how the view follows the beam. It rides along where that is easy on the eye. Where a ride would flash, and
 * for reduced motion, it stands still while the spot crosses it, and moves on by cuts.
 */
import type { Picture } from "../../devices/camera/develop.ts";
import { smoothstep, WHOLE_FACE } from "../../devices/camera/optics.ts";
import type { CloseUp } from "../displays/presenter.ts";
import { MASK_ZOOMS, type MovingLens } from "../tube/scene.ts";
import { MOST_FLASHES_A_SECOND } from "../worker/pace.ts";
import { type Aim, chase, cut, cutAhead, onFace } from "./follow.ts";
import { RideGuard } from "./ride-guard.ts";

export interface Circumstances {
  readonly picture: Picture | undefined;
  readonly isPlaying: boolean;
  readonly wantsStillness: boolean;
  readonly allowsFlicker: boolean;
  /** What the view is there to show. Absent while the speed is only being passed through. */
  readonly closeUp?: CloseUp;
  /** Short of this zoom the view is the whole face, and it cuts from there to the close-up and back. */
  readonly cutZoom?: number;
}

/** A view that stands is held for at least this long, and rides again once a ride has been calm for this long. */
const HOLD_MS = 500;
const CALM_MS = 1500;
/** A camera at rest has not been looked at for a while, and must not make all that time up. */
const LONGEST_STEP_MS = 250;
const FIRST_STEP_MS = 16;
/** The picture's speed through the view is a mean over about this long. */
const SLIDE_MS = 200;
/** A zoom slides most of the picture about as fast as what is this part of the view from its middle. */
const ZOOM_ARM = 0.3;
/** A pattern begins to blur at this part of the speed at which it would flash too often. */
const FIRST_BLUR = 0.75;
/** The view has closed in once it has this part of its zoom. */
const NEARLY_THERE = 0.9;
/** Scan lines become coarse enough to flash between these zooms. */
const LINE_ZOOMS = [2, 3];
const AT_REST = { across: 0, down: 0 };

export class Follower {
  /** Whether the view will change even if nothing else does. */
  isMoving = false;
  /** The ride goes on unseen while the view stands, so that it is known when it is calm again. */
  private ride: Aim;
  private standing: Aim | undefined;
  private readonly guard = new RideGuard();
  /** How fast the picture goes through the view, in widths and heights of the face a second. */
  private slide = AT_REST;
  private movedMs = 0;
  private cutMs = Number.NEGATIVE_INFINITY;
  private standsUntilMs = Number.NEGATIVE_INFINITY;

  constructor(aim: Aim) {
    this.ride = aim;
  }

  lensAt(aim: Aim, nowMs: number, circumstances: Circumstances): MovingLens {
    const { picture, isPlaying, wantsStillness, allowsFlicker, cutZoom = 1 } = circumstances;
    const isHeld = nowMs < this.cutMs + HOLD_MS;
    if (cutZoom > 1) {
      const [isWhole, wantsWhole] = [this.ride.zoom === 1, aim.zoom < cutZoom];
      if (isWhole && (wantsWhole || isHeld)) return this.cutTo(WHOLE_FACE, this.cutMs);
      if (isWhole !== wantsWhole && !isHeld) return this.cutTo(wantsWhole ? WHOLE_FACE : aim, nowMs);
    }
    const shown = this.standing ?? this.ride;
    if (wantsStillness && !isPlaying) {
      this.ride = this.standing = cut(shown, aim);
      this.isMoving = false;
      return onFace(this.standing);
    }

    this.rideOn(aim, nowMs);
    if (!isPlaying || allowsFlicker) this.standsUntilMs = nowMs;
    else if (this.shouldStand(aim, nowMs, circumstances)) this.standsUntilMs = nowMs + CALM_MS;

    if (wantsStillness || nowMs < this.standsUntilMs) {
      this.standing = isHeld ? shown : cutAhead(shown, aim, this.ride);
      if (this.standing !== shown) this.cutMs = nowMs;
      this.isMoving = this.ride !== aim || isHeld;
      return onFace(this.standing);
    }
    if (this.standing) {
      this.ride = this.standing;
      this.standing = undefined;
      this.slide = AT_REST;
    }

    const [maskBlur, lineBlur] = picture && !allowsFlicker ? this.blursOf(picture) : [0, 0];
    this.isMoving = this.ride !== aim || maskBlur + lineBlur > 0;
    return { ...onFace(this.ride), maskContrast: 1 - maskBlur, lineBlur };
  }

  private cutTo(aim: Aim, atMs: number): MovingLens {
    this.cutMs = atMs;
    this.ride = aim;
    this.standing = undefined;
    this.isMoving = false;
    return onFace(aim);
  }

  private rideOn(aim: Aim, nowMs: number): void {
    const elapsedMs = this.isMoving ? Math.min(LONGEST_STEP_MS, nowMs - this.movedMs) : FIRST_STEP_MS;
    const from = onFace(this.ride);
    this.ride = chase(this.ride, aim, elapsedMs);
    this.movedMs = nowMs;
    const to = onFace(this.ride);
    const spread = ZOOM_ARM * Math.abs(1 / to.zoom - 1 / from.zoom);
    const mean = (before: number, moved: number) =>
      before * Math.exp(-elapsedMs / SLIDE_MS) + (1000 * (Math.abs(moved) + spread)) / SLIDE_MS;
    this.slide = {
      across: mean(this.slide.across, to.x - from.x),
      down: mean(this.slide.down, to.y - from.y),
    };
  }

  /** How far a mask's dots, and the scan lines, must go out of focus for the speed at which they slide by. */
  private blursOf({ face, light }: Picture): [mask: number, lines: number] {
    const { across, down } = this.slide;
    const blurAt = (perSecond: number) => smoothstep(FIRST_BLUR, 1, perSecond / MOST_FLASHES_A_SECOND);
    const isCoarse = face.surface === "lines" ? smoothstep(LINE_ZOOMS[0], LINE_ZOOMS[1], this.ride.zoom) : 0;
    return [
      face.mask ? blurAt(Math.max(across, down) / face.mask.pitch) : 0,
      isCoarse * blurAt(down * light.height),
    ];
  }

  /** What a ride could show only as a blur is worth standing for too, once the view has closed in. */
  private shouldStand(aim: Aim, nowMs: number, { picture, closeUp }: Circumstances): boolean {
    const { zoom } = this.ride;
    if (!picture || zoom === 1) return false;
    if (this.guard.flashes(picture, onFace(this.ride), nowMs)) return true;
    if (!closeUp || zoom < NEARLY_THERE * aim.zoom) return false;
    if (closeUp.showsLines) return !closeUp.followsAcross;
    const triadsASecond =
      (closeUp.widthsASecond ?? 0) / (picture.face.mask?.pitch ?? Number.POSITIVE_INFINITY);
    return zoom > MASK_ZOOMS[0] && triadsASecond > FIRST_BLUR * MOST_FLASHES_A_SECOND;
  }
}
