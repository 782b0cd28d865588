package dev.tonewood.string.modal;

/**
 * A bank's answer to one table, worked out once. A string is linear, so every stroke only scales
 * and adds it.
 *
 * @param samples the sound while the table plays, and for a block after
 * @param endState the state in which the table leaves the modes
 */
public record Attack(float[] samples, double[] endState) {}
