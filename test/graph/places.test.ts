import { expect, test } from "vitest";
import { placeOf } from "../../src/graph/places.ts";

test.each([-80, -33.9, 0, 51.5, 85])(
  "latitude %d is where Mercator's projection has it, with north up",
  (lat) => {
    const north = (Math.asinh(Math.tan((lat * Math.PI) / 180)) * 180) / Math.PI;
    expect(placeOf({ Lat: lat, lng: 7 })).toEqual({ x: 7, y: expect.closeTo(-north, 8) });
  },
);

test("x and y come first, a pole has a place, and half a position is none", () => {
  expect(placeOf({ x: 1, y: 2, latitude: 3, longitude: 4 })).toMatchObject({ x: 1, y: 2 });
  expect(placeOf({ latitude: 90, longitude: 0 })).toEqual(placeOf({ latitude: 85, longitude: 0 }));
  for (const attributes of [{ latitude: 3 }, { lat: "north", lon: 1 }, { lat: 300, lon: 1 }])
    expect(placeOf(attributes)).toBeUndefined();
});
