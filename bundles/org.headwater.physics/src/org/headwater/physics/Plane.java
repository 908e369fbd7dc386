package org.headwater.physics;

/**
 * Fixed rows of modules, long enough that their ends do not matter.
 *
 * @param azimuthRad clockwise from north
 * @param groundCoverRatio the slant width of a row over the spacing; 0 for a single row
 */
public record Plane(double tiltRad, double azimuthRad, double groundCoverRatio, DiffuseModel diffuseModel) {
    private static final double COS_85_DEG = Math.cos(Math.toRadians(85));

    /** What falls on the plane, in W/m². The bright patch around the sun counts as beam. */
    public record Light(double beam, double sky, double ground, double cosIncidence) {
        public double total() {
            return beam + sky + ground;
        }
    }

    public Light light(Sky sky, double albedo) {
        Sun sun = sky.sun();
        double cosZenith = sun.cosZenith();
        double cosIncidence = Math.max(
                0,
                cosZenith * Math.cos(tiltRad)
                        + Math.sin(sun.zenithRad()) * Math.sin(tiltRad) * Math.cos(sun.azimuthRad() - azimuthRad));
        DiffuseModel.Parts parts = diffuseModel.parts(sky, tiltRad);
        double beam = cosIncidence
                * (sky.directNormal() + sky.diffuse() * parts.circumsolar() / Math.max(COS_85_DEG, cosZenith));
        double openSky = (1 + Math.cos(tiltRad)) / 2;
        double diffuse = Math.max(0, sky.diffuse() * ((1 - parts.circumsolar()) * openSky + parts.horizon()));
        // Rows cannot catch more of the beam than falls on the ground that they cover.
        double caught = groundCoverRatio * cosIncidence;
        double unshaded = caught > cosZenith ? Math.max(0, cosZenith) / caught : 1;
        double sunlitGround = cosZenith > caught ? 1 - caught / cosZenith : 0;
        double onGround = sky.beamOnGround() * sunlitGround + sky.diffuse() * (1 - groundCoverRatio);
        return new Light(
                beam * unshaded,
                diffuse * view(Math.cos(tiltRad)) / openSky,
                albedo * onGround * view(-Math.cos(tiltRad)),
                cosIncidence);
    }

    /** The view of the sky past the next row, by Hottel's crossed strings; of the ground for the negated cosine. */
    private double view(double cosTilt) {
        if (groundCoverRatio == 0) {
            return (1 + cosTilt) / 2;
        }
        double spacing = 1 / groundCoverRatio;
        return (1 + spacing - Math.sqrt(1 + spacing * spacing - 2 * spacing * cosTilt)) / 2;
    }
}
