/** Paints the tube with one shader over one quad. */
import { BufferImageSource, Geometry, Mesh, Shader, UniformGroup, WebGLRenderer } from "pixi.js";
import type { RgbaImage } from "../../devices/camera/image.ts";
import { FACE_ASPECT, OPTICS, viewOf } from "../../devices/camera/optics.ts";
import { burnOf } from "../../devices/camera/photograph.ts";
import { spotSize } from "../../devices/camera/spot.ts";
import { LOUPE_RADIUS, loupeLens, type Painter } from "./scene.ts";
import fragment from "./tube.frag?raw";

export interface WebGlPainter extends Painter {
  destroy(): void;
}

const SURFACES = ["lines", "smooth", "pixels"];

const VERTEX = `
in vec2 aPosition;
out vec2 vCanvas;
void main() {
  vCanvas = aPosition;
  gl_Position = vec4(aPosition.x * 2.0 - 1.0, 1.0 - aPosition.y * 2.0, 0.0, 1.0);
}`;

const CONSTANTS = Object.entries({ ...OPTICS, faceAspect: FACE_ASPECT })
  .map(([name, value]) => `const float ${name.replace(/[A-Z]/g, "_$&").toUpperCase()} = ${value.toFixed(8)};`)
  .join("\n");

/** An image on the graphics card, which is sent again only when it is another image. */
class ImageTexture {
  private image: RgbaImage = { width: 1, height: 1, data: new Uint8Array(4) };
  source = ImageTexture.sourceFor(this.image);

  private static sourceFor({ width, height, data }: RgbaImage): BufferImageSource {
    return new BufferImageSource({
      resource: data,
      width,
      height,
      format: "rgba8unorm",
      alphaMode: "no-premultiply-alpha",
    });
  }

  /** `attach` gives the shader a new source, when the size has changed. */
  show(image: RgbaImage, attach: (source: BufferImageSource) => void): void {
    if (image === this.image) return;
    const old = this.source;
    if (image.width === old.width && image.height === old.height) {
      old.resource = image.data;
      old.update();
    } else {
      this.source = ImageTexture.sourceFor(image);
      attach(this.source);
      old.destroy();
    }
    this.image = image;
  }
}

/** Rejects where there is no WebGL 2. */
export async function createPixiPainter(): Promise<WebGlPainter> {
  const canvas = document.createElement("canvas");
  const context = canvas.getContext("webgl2", { antialias: false, alpha: false, stencil: true });
  if (!context) throw new Error("WebGL 2 is not available");
  const renderer = new WebGLRenderer();
  await renderer.init({ canvas, context, skipExtensionImports: true });

  const textures = { uLight: new ImageTexture(), uGlow: new ImageTexture() };
  const view = new UniformGroup({
    uColours: { value: new Float32Array(9), type: "mat3x3<f32>" },
    uSize: { value: new Float32Array(2), type: "vec2<f32>" },
    uPictureSize: { value: new Float32Array(2), type: "vec2<f32>" },
    uSurface: { value: 0, type: "f32" },
    uCurvature: { value: 0, type: "f32" },
    uDefocusRows: { value: 0, type: "f32" },
    uHeadroom: { value: 0, type: "f32" },
    uInline: { value: 0, type: "f32" },
    uPitch: { value: 0, type: "f32" },
    uGunPerLayer: { value: 0, type: "f32" },
    uHalation: { value: 0, type: "f32" },
    uBurn: { value: 0, type: "f32" },
    uSpot: { value: new Float32Array(2), type: "vec2<f32>" },
    uSpotLevels: { value: new Float32Array(3), type: "vec3<f32>" },
    uLoupe: { value: new Float32Array(3), type: "vec3<f32>" },
    uLens: { value: new Float32Array(4), type: "vec4<f32>" },
    uLoupeLens: { value: new Float32Array(4), type: "vec4<f32>" },
    uMaskContrasts: { value: new Float32Array(2), type: "vec2<f32>" },
    uSpotSizes: { value: new Float32Array(4), type: "vec4<f32>" },
  });
  const shader = Shader.from({
    gl: {
      vertex: `#version 300 es\n${VERTEX}`,
      fragment: `#version 300 es\n${CONSTANTS}\n${fragment}`,
      preferredFragmentPrecision: "highp",
    },
    resources: {
      view,
      ...Object.fromEntries(Object.entries(textures).map(([name, { source }]) => [name, source])),
    },
  });
  const geometry = new Geometry({
    attributes: { aPosition: [0, 0, 1, 0, 1, 1, 0, 1] },
    indexBuffer: [0, 1, 2, 0, 2, 3],
  });
  const face = new Mesh({ geometry, shader });

  const show = (name: keyof typeof textures, image: RgbaImage) =>
    textures[name].show(image, (source) => {
      shader.resources[name] = source;
    });

  return {
    canvas,
    destroy: () => renderer.destroy(),
    paint(scene, width, height) {
      const { picture, lens, loupe } = scene;
      if (width !== renderer.width || height !== renderer.height) renderer.resize(width, height);
      show("uLight", picture.light);
      show("uGlow", picture.glow);
      const { uniforms } = view;
      uniforms.uColours.set(picture.colours.flat());
      uniforms.uSize.set([width, height]);
      const { surface, defocusRows, headroom, mask } = picture.face;
      const seen = viewOf(picture.face);
      uniforms.uPictureSize.set([seen.width, seen.height]);
      uniforms.uSurface = SURFACES.indexOf(surface);
      uniforms.uCurvature = seen.curvature;
      uniforms.uDefocusRows = defocusRows;
      uniforms.uHeadroom = headroom;
      uniforms.uPitch = mask?.pitch ?? 0;
      uniforms.uInline = mask?.kind === "inline" ? 1 : 0;
      uniforms.uGunPerLayer = mask?.gunPerLayer ? 1 : 0;
      uniforms.uHalation = picture.halation;
      uniforms.uBurn = burnOf(picture);
      const { u = 0, v = 0, levels = [0, 0, 0] } = picture.spot ?? {};
      uniforms.uSpot.set([u, v]);
      uniforms.uSpotLevels.set(levels);
      for (const [i, { x, y, zoom, stop = 1, maskContrast = 1 }] of [
        lens,
        loupe ? loupeLens(scene, loupe) : lens,
      ].entries()) {
        const { core, halo } = spotSize(picture.light.height, seen, zoom);
        (i === 0 ? uniforms.uLens : uniforms.uLoupeLens).set([x, y, zoom, stop]);
        uniforms.uMaskContrasts[i] = maskContrast;
        uniforms.uSpotSizes.set([core, halo], 2 * i);
      }
      uniforms.uLoupe.set(loupe ? [...loupe, LOUPE_RADIUS] : [0.5, 0.5, 0]);
      view.update();
      renderer.render(face);
    },
  };
}
