-- A row whose recipe is not empty is an edited copy of that master, and its source is a digest of the recipe.
ALTER TABLE media_file ADD COLUMN master TEXT NOT NULL DEFAULT '';
ALTER TABLE media_file ADD COLUMN recipe TEXT NOT NULL DEFAULT '';

-- How the file is shown, as JSON. It is empty until its record has been published again.
ALTER TABLE offering ADD COLUMN about TEXT NOT NULL DEFAULT '';

-- An item with segments may have a closed passage. Its files are not offered until it has been published again, which comes first.
CREATE TABLE segmented AS
    SELECT DISTINCT n.id FROM record r JOIN link l ON l.id = r.id AND l.holds = 1 JOIN name n ON n.name = l.name
    WHERE r.level = 'segment' AND r.deleted = 0 AND n.id IN (SELECT id FROM offering);
INSERT INTO queue (id) SELECT id FROM segmented WHERE id NOT IN (SELECT id FROM queue);
DELETE FROM offering WHERE id IN (SELECT id FROM segmented);
DROP TABLE segmented;

-- These copies may have lost tracks, tiers or their orientation, or failed because of FFmpeg. The old ones are served meanwhile.
UPDATE media_file SET state = 'waiting', attempts = 0
WHERE stamp <> '' AND (problem LIKE '%[media-corrupt]%' OR facts LIKE '%frame_width=%' OR facts LIKE '%type=image/jpeg%' OR facts LIKE '%x-eaf%'
    OR (facts LIKE '%channel_count=%' AND facts NOT LIKE '%channel_count=1%' AND facts NOT LIKE '%channel_count=2%'));

-- A set is known by the last part of its spec, so that the spec goes on working when its group is moved.
INSERT INTO membership (spec, number)
    SELECT DISTINCT substr(spec, length(rtrim(spec, replace(spec, ':', ''))) + 1), number FROM membership WHERE spec LIKE '%:%'
    ON CONFLICT DO NOTHING;
DELETE FROM membership WHERE spec LIKE '%:%';
