package dev.tonewood.body;

/**
 * A body as two microphones hear it: left is mid plus side, and right is mid less side. The side is
 * {@code sideTable} at the mid's direct gain, plus the mid's {@link PlayableBody#sideModes}.
 *
 * @param mid the body in mono, and the side gains of its modes
 * @param sideTable played into the strings as the mid's table is; empty where the table is mono
 */
public record StereoBody(PlayableBody mid, double[] sideTable) {}
