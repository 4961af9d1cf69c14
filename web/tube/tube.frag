// The tube's face. It follows devices/camera/photograph.ts step by step, and adds the loupe.
// The constants in capitals come from OPTICS.

in vec2 vCanvas;
out vec4 finalColor;

uniform sampler2D uLight;
uniform sampler2D uGlow;
uniform mat3 uColours;
uniform vec2 uSize;
uniform vec2 uPictureSize;
uniform float uSurface;     // LINES, SMOOTH or PIXELS
uniform float uCurvature;
uniform float uDefocusRows;
uniform float uHeadroom;
uniform float uHalation;
uniform float uBurn;
uniform float uPitch;       // 0 without a mask
uniform float uInline;
uniform float uGunPerLayer;
uniform vec2 uSpot;
uniform vec3 uSpotLevels;
uniform vec3 uLoupe;        // its middle, and its radius or 0
uniform vec4 uLens;         // the place on the face, the zoom and the stop
uniform vec4 uLoupeLens;
uniform vec2 uMaskContrasts; // of each of those lenses
uniform vec4 uSpotSizes;    // of its core and its halo, through each

const float PI = 3.14159265;
const float ROOT_THREE = 1.7320508;
const float LINES = 0.0, SMOOTH = 1.0, PIXELS = 2.0;
const vec2 TO_HEIGHTS = vec2(FACE_ASPECT, 1.0);

vec3 texel(ivec2 at, ivec2 size) {
    if (at.x < 0 || at.y < 0 || at.x >= size.x || at.y >= size.y) return vec3(0.0);
    vec3 code = texelFetch(uLight, at, 0).rgb;
    return code * code;
}

vec3 gatherLines(vec2 place, vec2 pixel) {
    ivec2 size = textureSize(uLight, 0);
    vec2 cell = place * vec2(size);
    vec2 cellsPerFace = vec2(size) / uPictureSize;
    float edge = min(1.0, max(max(DOT_EDGE, pixel.x) * cellsPerFace.x, uDefocusRows));
    float rowBlur = length(vec2(FOOTPRINT * cellsPerFace.y * pixel.y, uDefocusRows));
    ivec2 corner = ivec2(floor(cell - 0.5));
    float blend = smoothstep(0.5 - edge, 0.5 + edge, cell.x - 0.5 - float(corner.x));
    vec3 sum = vec3(0.0);
    for (int i = -1; i < 3; i++) {
        int line = corner.y + i;
        vec3 strength = mix(texel(ivec2(corner.x, line), size), texel(ivec2(corner.x + 1, line), size), blend);
        vec3 spot = DIM_SPOT + (BRIGHT_SPOT - DIM_SPOT) * strength;
        vec3 sigma = min(vec3(0.8), sqrt(spot * spot + rowBlur * rowBlur));
        vec3 away = (cell.y - float(line) - 0.5) / sigma;
        sum += strength * exp(-0.5 * away * away) / (sigma * sqrt(2.0 * PI));
    }
    return sum;
}

vec3 blendCells(vec2 place, vec2 edge) {
    ivec2 size = textureSize(uLight, 0);
    vec2 cell = place * vec2(size) - 0.5;
    ivec2 corner = ivec2(floor(cell));
    vec2 part = clamp(0.5 + (fract(cell) - 0.5) / (2.0 * edge), 0.0, 1.0);
    vec3 upper = mix(texel(corner, size), texel(corner + ivec2(1, 0), size), part.x);
    vec3 lower = mix(texel(corner + ivec2(0, 1), size), texel(corner + 1, size), part.x);
    return mix(upper, lower, part.y);
}

float contrastOf(float period, float pixel) {
    float blur = 2.0 * PI * FOOTPRINT * pixel / period;
    return exp(-0.5 * blur * blur) * (1.0 - smoothstep(0.3, 0.5, pixel / period));
}

vec3 deltaMask(vec2 place, float pixel) {
    float contrast = contrastOf(ROOT_THREE / 2.0, pixel);
    if (contrast <= 0.0) return vec3(1.0);
    float waveNumber = 4.0 * PI / ROOT_THREE;
    float first = waveNumber * place.x;
    float second = waveNumber * (-place.x + place.y * ROOT_THREE) / 2.0;
    vec3 phase = vec3(0.0, 2.0, 4.0) * PI / 3.0;
    vec3 waves = cos(first - phase) + cos(second - phase) + cos(first + second + phase);
    return mix(DOT_GAIN * smoothstep(0.5, 1.3, waves), 1.0 + contrast * 2.0 * waves / 3.0, smoothstep(0.08, 0.16, pixel));
}

vec3 stripeMask(vec2 place, float pixel, float stagger) {
    float slot = 1.0 - smoothstep(0.75, 0.95, cos(2.0 * PI * (place.y + stagger * floor(place.x))));
    vec3 wave = cos(2.0 * PI * place.x - vec3(1.0, 3.0, 5.0) * PI / 3.0);
    return mix(DOT_GAIN * smoothstep(0.5, 0.8, wave) * slot, 1.0 + contrastOf(1.0, pixel) * wave, smoothstep(0.08, 0.16, pixel));
}

vec3 glowAt(vec2 place) {
    vec2 beyond = max(vec2(0.0), abs(place - 0.5) - 0.5) * vec2(textureSize(uGlow, 0));
    vec3 code = texture(uGlow, place).rgb;
    return code * code * exp(-dot(beyond, beyond));
}

vec3 lightAt(vec2 place, vec2 fromMiddle, vec2 pixel, vec3 spot, float maskContrast) {
    vec2 cells = vec2(textureSize(uLight, 0));
    vec2 pixelCells = pixel * cells / uPictureSize;
    if (uSurface == SMOOTH) return uHeadroom * blendCells(place, vec2(0.5)) + spot;
    if (uSurface == PIXELS) {
        return blendCells(place, min(vec2(0.5), pixelCells / 2.0)) * stripeMask(place * cells, pixelCells.x, 0.0);
    }
    vec3 level = uHeadroom * gatherLines(place, pixel) + spot;
    if (uPitch == 0.0) return level;
    vec2 inPitches = fromMiddle / vec2(1.0, FACE_ASPECT) / uPitch;
    vec3 shares = uInline > 0.0 ? stripeMask(inPitches, pixel.x / uPitch, 0.5) : deltaMask(inPitches, pixel.x / uPitch);
    shares = mix(vec3(1.0), shares, maskContrast);
    return level * (uGunPerLayer > 0.0 ? shares : vec3((shares.r + shares.g + shares.b) / 3.0));
}

float coreAt(float awaySquared, float radius) {
    return SPOT_LEVEL * exp(-0.5 * awaySquared / (radius * radius));
}

float haloAt(float awaySquared, float radius) {
    float spread = awaySquared / (radius * radius);
    float window = max(0.0, 1.0 - spread / (HALO_REACH * HALO_REACH));
    return HALO_LEVEL * window * window / pow(1.0 + spread, 1.5);
}

float glassAt(vec2 fromMiddle, float pixel) {
    float radius = CORNER_RADIUS * uCurvature;
    vec2 past = max(vec2(0.0), (abs(fromMiddle) - 0.5) * TO_HEIGHTS + radius);
    return 1.0 - smoothstep(radius, radius + 2.0 * pixel, length(past));
}

vec3 film(vec3 level) {
    vec3 bent = 1.0 - (1.0 - SHOULDER) * exp((SHOULDER - level) / (1.0 - SHOULDER));
    return mix(level, bent, step(SHOULDER, level));
}

vec3 toSrgb(vec3 level) {
    return mix(12.92 * level, 1.055 * pow(level, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, level));
}

void main() {
    float pastLoupe = (length((vCanvas - uLoupe.xy) * TO_HEIGHTS) - uLoupe.z) * uSize.y;
    bool magnified = uLoupe.z > 0.0 && pastLoupe < 0.0;
    vec4 lens = magnified ? uLoupeLens : uLens;
    vec2 spotSize = magnified ? uSpotSizes.zw : uSpotSizes.xy;
    vec2 fromMiddle = lens.xy - 0.5 + (vCanvas - 0.5) / lens.z;
    vec2 pixel = 1.0 / (uSize * lens.z);

    float outward = uCurvature * dot(fromMiddle, fromMiddle);
    vec2 place = 0.5 + fromMiddle * (1.0 + BULGE * 4.0 * (outward - 0.3 * uCurvature)) / uPictureSize;
    vec2 away = (place - uSpot) * uPictureSize * TO_HEIGHTS;

    vec3 spot = uSpotLevels * coreAt(dot(away, away), spotSize.x);
    vec3 level = lightAt(place, fromMiddle, pixel, spot, magnified ? uMaskContrasts.y : uMaskContrasts.x);
    level += uSpotLevels * haloAt(dot(away, away), spotSize.y);
    level += uCurvature * uHalation * lens.w * uHeadroom * glowAt(place);

    vec3 emitted = GAIN * lens.w * (1.0 - 2.0 * VIGNETTE * outward) * (uColours * level);
    emitted += uBurn * max(0.0, max(emitted.r, max(emitted.g, emitted.b)) - GAIN);
    vec3 seen = glassAt(fromMiddle, pixel.y) * film(emitted + AMBIENT * (1.0 - 1.6 * outward));
    if (uLoupe.z > 0.0) seen = mix(vec3(0.35), seen, smoothstep(0.5, 2.0, abs(pastLoupe)));
    finalColor = vec4(toSrgb(seen), 1.0);
}
