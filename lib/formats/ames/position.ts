// Where the data of a file were taken.
import type { Extent } from "../../engine/schemas.ts";
import type { Header } from "../shared/ames/header.ts";
import { boxOf, Coordinate } from "../shared/text/box.ts";
import { NUMBER } from "../shared/text/fields.ts";
import type { Line } from "../shared/text/lines.ts";
import { axisNamed } from "../shared/text/names.ts";
import { commentOf } from "./ebas.ts";
import { type AmesFile, sourceOf } from "./model.ts";

/** A name is a whole line. What follows its first words is units or remarks, which may speak of a latitude too. */
function coordinateOf(name: Line): Coordinate | undefined {
  const [head = "", ...rest] = name.text.slice(0, 200).split(/[([,;]/);
  const axis = /^\s*first\b|\b(at|over|by|with|per)\b/i.test(head) ? undefined : axisNamed(head);
  const isAngle = !/^\s*(k?m|min\w*|sec\w*)\s*([)\],;]|$)/i.test(rest[0] ?? "");
  return axis && isAngle ? new Coordinate(axis, sourceOf(name), name.text) : undefined;
}

/** One for each independent variable. Those that the header gives have their values. */
export function independentCoordinatesOf({ independent, axes, items, ffi }: Header): (Coordinate | undefined)[] {
  return independent.map((line, index) => {
    const coordinate = ffi === 2160 && index === 1 ? undefined : coordinateOf(line);
    const { count = 0, given } = axes[index] ?? {};
    const [values = [], step] = [given?.values, items.DX?.values[index]];
    if (values.length === count) for (const value of values) coordinate?.addRun(value, 0, 1);
    else if (values[0] !== undefined && step) coordinate?.addRun(values[0], step, count);
    return coordinate;
  });
}

/** Gives the dependent variables their coordinates. A sonde's own position comes before that of its station. */
export function dependentCoordinatesOf({ primary, auxiliary }: Header): Coordinate[] {
  const variables = [...primary, ...auxiliary].filter(({ text }) => !text);
  for (const variable of variables) variable.coordinate = coordinateOf(variable.name);
  return variables.flatMap(({ coordinate }) => coordinate ?? []);
}

/** The evidence, the best first: independent, primary and auxiliary variables, and the comments of EBAS. */
export function extentOf({ header, track, independent }: AmesFile): Extent | undefined {
  const inHeader = independent.slice(0, header.axes.length);
  const stated = (place: string) =>
    (["longitude", "latitude"] as const).map((axis) => {
      const coordinate = new Coordinate(axis, `${place} ${axis}`);
      const value = commentOf(header, coordinate.name)?.value ?? "";
      if (NUMBER.test(value)) coordinate.add(Number(value));
      return coordinate;
    });
  return (
    boxOf(track.coordinates, (used) => track.coverage !== "whole" && !inHeader.includes(used)) ??
    boxOf(stated("Measurement")) ??
    boxOf(stated("Station"))
  );
}
