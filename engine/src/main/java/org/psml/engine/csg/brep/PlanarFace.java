package org.psml.engine.csg.brep;

/**
 * A flat part of a surface. It may be concave and have holes, but is in one piece: if nothing cuts
 * it, all of it shares one fate.
 *
 * <p>A face keeps the plane of the operand's face that it was cut from. Working the plane out anew
 * from a thin remnant would tilt it, and flush faces would no longer be flush.
 *
 * @param edges pairs of points, in any order, each with the face on its left
 * @param triangles triples of points that fill the face
 */
@SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
public record PlanarFace(
    FacePlane plane, int[] edges, int[] triangles, FaceAttributes attributes) {}
