//! Puts the layers of a picture together.

use super::labels::{self, Labels};
use super::{Ink, Scene, action, ground, spotlight};
use crate::game::{Cell, Ending};
use crate::player::{Camera, Level, Moment, Player};

/// All that a player shows now.
pub fn view(player: &Player) -> Scene {
    let (camera, mut moment, preview) = (&player.camera, player.moment(), player.preview());
    if preview.is_some() && moment.impact == 1.0 {
        moment.beam.clear();
    }
    let mut scene = Scene::new(camera.screen());
    scene.rects(Ink::Backdrop, 1.0, vec![camera.screen()]);
    let lit = player.level().puzzle().map(|puzzle| puzzle.map()).zip(player.subject());
    ground::sheet(&mut scene, camera, player.level());
    if let Some((map, subject)) = lit {
        spotlight::lanes(&mut scene, camera, map, subject);
    }
    position(&mut scene, camera, player, &moment);
    if let Some((map, subject)) = lit {
        spotlight::gadgets(&mut scene, camera, map, subject);
    }
    if let Some(shot) = &preview {
        action::preview(&mut scene, camera, shot);
    }
    actors(&mut scene, camera, player, &moment);
    names(&mut scene, camera, player);
    if let Some(small) = camera.minimap() {
        minimap(&mut scene, &small, player, &moment);
    }
    scene
}

/// The picture without what is only there to be pointed at.
pub(super) fn still(player: &Player, camera: &Camera, moment: &Moment) -> Scene {
    let mut scene = Scene::new(camera.screen());
    scene.rects(Ink::Board, 1.0, vec![camera.screen()]);
    ground::sheet(&mut scene, camera, player.level());
    position(&mut scene, camera, player, moment);
    actors(&mut scene, camera, player, moment);
    names(&mut scene, camera, player);
    scene
}

fn position(scene: &mut Scene, camera: &Camera, player: &Player, moment: &Moment) {
    let moving = moment.ending.and_then(Ending::push).map(|push| push.to);
    ground::pieces(scene, camera, player.level(), player.board(), moving);
    action::pushed(scene, camera, moment);
    if let Some(puzzle) = player.level().puzzle().filter(|_| !player.is_in_flight()) {
        spotlight::conflict(scene, camera, puzzle.map(), player.conflict());
    }
}

fn actors(scene: &mut Scene, camera: &Camera, player: &Player, moment: &Moment) {
    action::beam(scene, camera, moment);
    let hit = (moment.ending == Some(Ending::Goal) && moment.impact > 0.0).then_some(moment.impact);
    let goal: Option<Cell> = player.level().puzzle().map(|puzzle| puzzle.map().goal());
    if let Some(goal) =
        goal.map(Into::into).or(moment.beam.last().copied().filter(|_| hit.is_some()))
    {
        action::goal(scene, camera, goal, hit);
    }
    action::tank(scene, camera, moment);
}

fn names(scene: &mut Scene, camera: &Camera, player: &Player) {
    match (player.level(), player.reading()) {
        (Level::Puzzle(puzzle), Some(reading)) => {
            let conflict = if player.is_in_flight() { &[] } else { player.conflict() };
            Labels { camera, puzzle, reading, conflict }.draw(scene);
        }
        (Level::Plain(_, marks), _) => labels::marks(scene, camera, marks),
        _ => {}
    }
}

fn minimap(scene: &mut Scene, small: &Camera, player: &Player, moment: &Moment) {
    let mut inset = Scene::new(small.screen().grown(5.0));
    inset.rects(Ink::Backdrop, 1.0, vec![inset.frame]);
    ground::sheet(&mut inset, small, player.level());
    action::beam(&mut inset, small, moment);
    action::tank(&mut inset, small, moment);
    inset.frames(Ink::Accent, &[ground::at_least(small.rect(player.camera.visible()), 5.0)], 2.0);
    scene.shapes.append(&mut inset.shapes);
    scene.frames(Ink::Muted, &[inset.frame], 1.0);
}
